! Calls the ALGOL library: with arrays, with callbacks, and so that it faults.
module equations
  use algol_solver
  implicit none
contains
  real(c_double) function square_less_two(x, context) bind(c)
    real(c_double), value :: x
    type(c_ptr), value :: context
    square_less_two = x * x - 2
  end function

  subroutine decay(t, y, dy, context) bind(c)
    real(c_double), value :: t
    type(algol_array), intent(in) :: y, dy
    type(c_ptr), value :: context
    real(c_double), pointer :: values(:), slopes(:)
    call c_f_pointer(y%data, values, [2])
    call c_f_pointer(dy%data, slopes, [2])
    slopes = -values
  end subroutine
end module

program caller
  use equations
  implicit none
  real(c_double) :: a(2, 2), b(2), determinant, y(3)

  ! Each of Fortran's columns is a row to ALGOL.
  a(:, 1) = [1, 2]
  a(:, 2) = [3, 4]
  b = [5, 6]
  call solve(2_c_int64_t, a, b, determinant)
  print "(f0.4, 2(1x, f0.4))", b, determinant
  call solve(3_c_int64_t, a, b, determinant)
  print "(a)", solver_error()
  print "(f0.10)", zero(square_less_two, 1d0, 2d0)

  y = [8, 9, 16]
  call advance(decay, 2_c_int64_t, y(1:3:2), 0.5d0, 1_c_int64_t, y_lower=[0])
  if (any(y /= [5, 9, 10]) .or. solver_error() /= "") error stop "a wrong step"
end program
