begin
  comment What stands outside parentheses is still fused, on a processor that can.
    @flags --math=fast --cpu=x86-64-v3
    @levels -O3
    @holds asm: vfm
    @holds llvm-ir: arithmetic.fence;
  real x;
  if argcount > 0 then begin inreal(0, x); outreal(1, (x + 2) * 10 - 1) end
end
