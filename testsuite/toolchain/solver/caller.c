/* Calls the ALGOL library: with arrays, with a callback, and so that it faults. */
#include <stdio.h>

#include "solver.h"

static double square_less(double x, void *context) { return x * x - *(double *)context; }

int main(void) {
    double matrix[2][2] = {{1, 2}, {3, 4}}, right[2] = {5, 6}, determinant, two = 2;
    algol_real_array a = {&matrix[0][0], 2, {{1, 2}, {1, 2}}}, b = {right, 1, {{1, 2}}};

    solve(2, &a, &b, &determinant);
    printf("%.4f %.4f %.4f\n", right[0], right[1], determinant);
    solve(3, &a, &b, &determinant);
    printf("%s\n", solver_error());
    printf("%.10f\n", zero(square_less, &two, 1, 2));
    return solver_error() != NULL;
}
