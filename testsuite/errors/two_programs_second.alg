begin outstring(1, "second") end
