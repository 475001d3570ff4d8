comment The library of the Whetstone and Kidsgrove compilers for the English Electric KDF9;

integer procedure rt_real_as_dividend(x); value x; real x; rt_real_as_dividend := rt_whole(x);

comment A channel opens itself at its first use;

procedure open(device); value device; integer device; ;

procedure close(device); value device; integer device; rt_close(device);

procedure writetext(device, s); value device; integer device; string s; outstring(device, s);

integer procedure format(layout); string layout; code "algol_layout";

procedure write(device, layout, x); value device, layout, x; integer device, layout; real x;
  code "algol_write_in_layout";

procedure output(device, x); value device, x; integer device; real x;
  write(device, format("+d.11d~+nd;c"), x);

procedure newline(device, n); value device, n; integer device, n; rt_repeat(device, "\n", n);

procedure space(device, n); value device, n; integer device, n; rt_repeat(device, " ", n);

comment Blank tape;

procedure gap(device, n); value device, n; integer device, n; ;

real procedure read(device); value device; integer device; read := rt_read_real(device);

comment Hands each basic symbol but the letters and digits to a procedure, with its code. Of two
  spellings the first is written, and none comes after one that it starts with;

procedure rt_with_symbols(use); procedure use;
begin
  use("_A_L_G_O_L", 192); use("_a_n_d", 147); use("_a_r_r_a_y", 72); use("_b_e_g_i_n", 140);
  use("_b_o_o_l_e_a_n", 67); use("_B_o_o_l_e_a_n", 67); use("_c_o_m_m_e_n_t", 128); use("_d_o", 214);
  use("_e_l_s_e", 165); use("_e_n_d", 156); use("_e_q_v", 195); use("_E_X_I_T", 240);
  use("_f_a_l_s_e", 205); use("_f_o_r", 134); use("_g_o_t_o", 136); use("_i_f", 133);
  use("_i_m_p", 179); use("_i_n_t_e_g_e_r", 66); use("_K_D_F_9", 176); use("_l_a_b_e_l", 121);
  use("_l_i_b_r_a_r_y", 208); use("_n_o_t", 131); use("_o_r", 163); use("_o_w_n", 143);
  use("_p_r_o_c_e_d_u_r_e", 80); use("_r_e_a_l", 65); use("_s_e_g_m_e_n_t", 224); use("_s_t_e_p", 182);
  use("_s_t_r_i_n_g", 122); use("_s_w_i_t_c_h", 88); use("_t_h_e_n", 149); use("_t_r_u_e", 221);
  use("_u_n_t_i_l", 198); use("_v_a_l_u_e", 159); use("_w_h_i_l_e", 150); use(":=", 181);
  use("_<", 146); use("_>", 178); use("<=", 146); use(">=", 178); use("!=", 210); use("_[", 141);
  use("_]", 157); use("{", 141); use("}", 157); use("±", 210); use("#", 210); use("^", 129);
  use("÷", 145); use("%", 145); use("×", 177); use("*", 142); use("$", 142); use("º", 10); use("~", 10);
  use("@", 10); use(".", 11); use("<", 130); use("=", 162); use(">", 194); use("(", 132); use(")", 148);
  use("[", 137); use("]", 153); use(";", 152); use(":", 185); use(",", 166); use("+", 193);
  use("-", 209); use("/", 161); use(" ", 158); use("\t", 174); use("\n", 160); use("|", 190)
end;

procedure rt_with_characters(use); procedure use;
  use("0123456789\000\000ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

comment A character that is no basic symbol is passed over;

integer procedure inbasicsymbol(device); value device; integer device;
begin
  integer found, k;
  procedure match(s, symbol); value symbol; string s; integer symbol;
  begin
    integer text;
    text := rt_text(s);
    for k := 1 step 1 until length(s) do
      if rt_next_code(device, k - 1) != rt_text_code(text, k) then goto differs;
    for k := 1 step 1 until length(s) do rt_read_code(device);
    inbasicsymbol := symbol;
    goto done;
  differs:
  end;
  procedure find(characters); string characters; found := rt_position(characters, rt_needed_code(device));
  while found = 0 do
  begin
    rt_with_symbols(match);
    rt_with_characters(find)
  end;
  inbasicsymbol := found - 1;
done:
end;

procedure outbasicsymbol(device, k); value device, k; integer device, k;
begin
  procedure match(s, symbol); value symbol; string s; integer symbol;
    if symbol = k then
    begin
      outstring(device, s);
      goto done
    end;
  procedure spell(characters); string characters; outchar(device, characters, k + 1);
  rt_with_symbols(match);
  if k >= 0 & k < 64 then rt_with_characters(spell) else fault("no basic symbol has the code", k);
done:
end;

comment The six-bit characters of paper tape. Codes 6 and 7 select the shifted case and the normal one;

procedure rt_with_case(shifted, use); value shifted; Boolean shifted; procedure use;
  if shifted then use(" \"\n\f\t#\000\000&?!%'$~:^[]<>=×÷()_£;±*,@abcdefghijklmnopqrstuvwxyz{}|\\\000")
  else use(" \"\n\f\t#\000\000&?!%'$~/0123456789_º;+-.@ABCDEFGHIJKLMNOPQRSTUVWXYZ{}|\\\000");

Boolean rt_reads_shifted, rt_writes_shifted;

integer procedure charin(device); value device; integer device;
begin
  integer here, there;
  procedure find here(s); string s; here := rt_position(s, rt_next_code(device, 0));
  procedure find there(s); string s; there := rt_position(s, rt_next_code(device, 0));
  while here = 0 & there = 0 do
  begin
    rt_with_case(rt_reads_shifted, find here);
    rt_with_case(!rt_reads_shifted, find there);
    if here > 0 | there = 0 then rt_needed_code(device)
  end;
  if here = 0 then rt_reads_shifted := !rt_reads_shifted;
  charin := if here > 0 then here - 1 else if rt_reads_shifted then 6 else 7
end;

procedure charout(device, k); value device, k; integer device, k;
begin
  procedure spell(s); string s; outchar(device, s, k + 1);
  if k = 6 | k = 7 then rt_writes_shifted := k = 6 else if k != 63 then rt_with_case(rt_writes_shifted, spell)
end;

begin
  rt_standard_device(0, true);
  rt_standard_device(10, true);
  rt_standard_device(30, true);
  rt_standard_device(20, false)
end
