! The classical Runge-Kutta method on a driven chain of damped, hardening springs.
program main
  implicit none
  real(8), allocatable :: y(:)
  real(8) :: t, check
  integer :: m, steps, i

  read *, m, steps
  allocate (y(2*m), source=0d0)
  do i = 1, m
    y(i) = 0.1d0/i
  end do
  t = 0
  do i = 1, steps
    call rk4(chain, 2*m, t, 0.0001d0, y)
  end do
  check = 0
  do i = 1, 2*m
    check = check + i*y(i)**2
  end do
  print *, check
contains
  ! The positions come first, then the velocities.
  subroutine chain(n, t, y, dy)
    integer, intent(in) :: n
    real(8), intent(in) :: t, y(n)
    real(8), intent(out) :: dy(n)
    integer :: m, i
    m = n/2
    dy(:m) = y(m + 1:)
    dy(m + 1) = y(2) - 2*y(1) + t/(1 + t)
    do i = 2, m - 1
      dy(m + i) = y(i - 1) - 2*y(i) + y(i + 1) - y(i)**3 - 0.01d0*y(m + i)
    end do
    dy(n) = y(m - 1) - 2*y(m)
  end subroutine

  subroutine rk4(f, n, t, h, y)
    procedure(chain) :: f
    integer, intent(in) :: n
    real(8), intent(inout) :: t, y(n)
    real(8), intent(in) :: h
    real(8) :: k1(n), k2(n), k3(n), k4(n), z(n)
    call f(n, t, y, k1)
    z = y + h/2*k1
    call f(n, t + h/2, z, k2)
    z = y + h/2*k2
    call f(n, t + h/2, z, k3)
    z = y + h*k3
    call f(n, t + h, z, k4)
    y = y + h/6*(k1 + 2*(k2 + k3) + k4)
    t = t + h
  end subroutine
end program
