# `make` builds the callers in C and Fortran, and the module for caller.py.
ALGOLC = algolc
FC = gfortran

all: from-c from-fortran solver.py

from-c: caller.c solver.h libsolver.a
	$(CC) -Wall -Wextra -Werror caller.c libsolver.a -lm -o $@

from-fortran: algol_solver.f90 caller.f90 libsolver.so
	$(FC) -std=f2018 $^ -Wl,-rpath,'$$ORIGIN' -o $@

lib%.a: %.alg
	$(ALGOLC) $< --emit static

lib%.so: %.alg
	$(ALGOLC) $< --emit shared

%.h: %.alg
	$(ALGOLC) $< --emit header

algol_%.f90: %.alg
	$(ALGOLC) $< --emit fortran

solver.py: solver.alg libsolver.so
	$(ALGOLC) $< --emit python
