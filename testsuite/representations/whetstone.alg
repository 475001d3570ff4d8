A TITLE|
_b_e_g_i_n
  outstring(1, _[two * words_[c_]_]);
  _i_f 1 ± 2 _a_n_d 2 _> 2 _t_h_e_n outinteger(1, 7 ÷ 2)
_e_n_d
|
1; 2; 3;
