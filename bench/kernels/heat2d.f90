! Explicit time steps of the heat equation on a square: a five-point stencil.
program main
  implicit none
  real(8), allocatable :: u(:, :), v(:, :)
  integer :: n, rounds, round, i, j

  read *, n, rounds
  allocate (u(0:n + 1, 0:n + 1), v(0:n + 1, 0:n + 1))
  do i = 0, n + 1
    do j = 0, n + 1
      u(j, i) = (i + 1d0)/(i + 2*j + 1)
    end do
  end do
  v(:, :) = u
  do round = 1, rounds
    call advance(n, u, v)
    call advance(n, v, u)
  end do
  print *, sum(u(1:n, 1:n)**2)
contains
  subroutine advance(n, u, v)
    integer, intent(in) :: n
    real(8), intent(in) :: u(0:n + 1, 0:n + 1)
    real(8), intent(inout) :: v(0:n + 1, 0:n + 1)
    integer :: i, j
    do i = 1, n
      do j = 1, n
        v(j, i) = 0.2d0*(u(j, i) + u(j - 1, i) + u(j + 1, i) + u(j, i - 1) + u(j, i + 1))
      end do
    end do
  end subroutine
end program
