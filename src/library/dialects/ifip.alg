comment IFIP's convention for channels: reading and writing each go on from where they last stopped;

procedure rt_use_tapes; code "algol_use_tapes";

begin
  rt_use_tapes
end
