# A program of two ALGOL objects, one C object, and the source library in lib/.
ALGOLC = algolc
ALGOLFLAGS = -L lib

series: series.o sum.o scale.o
	$(ALGOLC) $(ALGOLFLAGS) $^ -o $@

%.o: %.alg
	$(ALGOLC) $(ALGOLFLAGS) -c $< -o $@ --depfile $*.d

-include *.d
