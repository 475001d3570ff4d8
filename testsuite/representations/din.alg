'BEGIN' 'INTEGER' 'ARRAY' a(/1..3/)., 'INTEGER' i, s.,
'COMMENT' SUMS THE SQUARES.,
'FOR' i .= 1, 2, 3 'DO' a(/i/) .= i 'POWER' 2., i .= 0.,
next.. i .= i + 1., s .= s + a(/i/)., 'IF' i 'LESS' 3 'THEN' 'GO TO' next.,
outinteger(1, s)., outstring(1, '('SQUARES')')
'END'
