notes|
_b_e_g_i_n outreal(1, read(20)) _e_n_d
| tested in 1964
