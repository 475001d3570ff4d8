! Lagrangian gas dynamics in a shock tube, with artificial viscosity.
program main
  implicit none
  real(8), allocatable :: x(:), u(:), e(:), p(:)
  real(8) :: check
  integer :: n, rounds, round, k

  read *, n, rounds
  allocate (x(0:n), u(0:n), e(n), p(n), source=0d0)
  do k = 1, n
    x(k) = k
    e(k) = merge(3, 1, 2*k < n) + real(k, 8)/n
  end do
  do round = 1, rounds
    call advance(n, 0.01d0, x, u, e, p)
  end do
  check = 0
  do k = 1, n
    check = check + u(k)**2 + p(k)*k/n
  end do
  print *, check
contains
  subroutine advance(n, dt, x, u, e, p)
    integer, intent(in) :: n
    real(8), intent(in) :: dt
    real(8), intent(inout) :: x(0:n), u(0:n), e(n), p(n)
    real(8) :: du, density
    integer :: k
    do k = 1, n
      du = u(k) - u(k - 1)
      density = 1/(x(k) - x(k - 1))
      e(k) = e(k) - dt*p(k)*du
      p(k) = density*(0.4d0*e(k) + 2*min(du, 0d0)*du - 0.2d0*du)
    end do
    u(1:n - 1) = u(1:n - 1) + dt*(p(:n - 1) - p(2:))
    x(1:n - 1) = x(1:n - 1) + dt*u(1:n - 1)
  end subroutine
end program
