! Successive over-relaxation for Laplace's equation.
program main
  implicit none
  real(8), allocatable :: u(:, :)
  real(8) :: omega, largest
  integer :: n, limit, sweeps, i, j

  read *, n, limit
  allocate (u(0:n + 1, 0:n + 1))
  do i = 0, n + 1
    do j = 0, n + 1
      u(j, i) = (i + 1d0)/(i + 2*j + 1)
    end do
  end do
  omega = 2/(1 + sin(3.141592653589793d0/(n + 1)))
  do sweeps = 1, limit
    largest = relax(n, omega, u)
    if (largest <= 1d-12) exit
  end do
  print *, sum(u(1:n, 1:n)**2), largest
contains
  real(8) function relax(n, omega, u) result(largest)
    integer, intent(in) :: n
    real(8), intent(in) :: omega
    real(8), intent(inout) :: u(0:n + 1, 0:n + 1)
    real(8) :: change
    integer :: i, j
    largest = 0
    do i = 1, n
      do j = 1, n
        change = omega*(0.25d0*(u(j, i - 1) + u(j, i + 1) + u(j + 1, i) + u(j - 1, i)) - u(j, i))
        u(j, i) = u(j, i) + change
        largest = max(largest, abs(change))
      end do
    end do
  end function
end program
