! A double integral over a triangle by Simpson's rule. The rule is written out for each
! dimension, so that the integrand is called directly.
program main
  implicit none
  real(8) :: h, s
  integer :: n, i

  read *, n
  h = 2d0/n
  s = inner(0d0, n)/2
  do i = 1, n
    s = s + 2*inner((i - 0.5d0)*h, n)
    s = s + inner(i*h, n)
  end do
  print *, (s - inner(n*h, n)/2)*h/3
contains
  pure real(8) function f(x, y)
    real(8), intent(in) :: x, y
    f = (x + y)/sqrt(1 + x**2 + y**2)
  end function

  pure real(8) function inner(x, n)
    real(8), intent(in) :: x
    integer, intent(in) :: n
    real(8) :: h, s
    integer :: i
    h = x/n
    s = f(x, 0d0)/2
    do i = 1, n
      s = s + 2*f(x, (i - 0.5d0)*h)
      s = s + f(x, i*h)
    end do
    inner = (s - f(x, n*h)/2)*h/3
  end function
end program
