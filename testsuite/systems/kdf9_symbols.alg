symbols|
_b_e_g_i_n _i_n_t_e_g_e_r k, s;
  _f_o_r k := 1 _s_t_e_p 1 _u_n_t_i_l 5 _d_o
  _b_e_g_i_n s := inbasicsymbol(20); outbasicsymbol(30, s); write(30, format(_[snddc_]), s) _e_n_d;
  _f_o_r s := charin(20) _w_h_i_l_e s _n_e 61 _d_o _b_e_g_i_n charout(30, s); write(30, format(_[nd;_]), s) _e_n_d;
  write(30, format(_[snd_]), 9.0 ÷ 2)
_e_n_d
|_b_e_g_i_n:=b7;A(1|
