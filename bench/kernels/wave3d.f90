! Leapfrog time steps of the wave equation in a cube: a seven-point stencil.
program main
  implicit none
  real(8), allocatable :: u(:, :, :), v(:, :, :)
  integer :: n, rounds, round, i, j, k

  read *, n, rounds
  allocate (u(0:n + 1, 0:n + 1, 0:n + 1), v(0:n + 1, 0:n + 1, 0:n + 1))
  do i = 0, n + 1
    do j = 0, n + 1
      do k = 0, n + 1
        u(k, j, i) = (i + 1d0)/(i + 2*j + 3*k + 1)
      end do
    end do
  end do
  v(:, :, :) = u
  do round = 1, rounds
    call advance(n, u, v)
    call advance(n, v, u)
  end do
  print *, sum(u(1:n, 1:n, 1:n)**2)
contains
  ! On entry v is one step behind u, and on exit one step ahead.
  subroutine advance(n, u, v)
    integer, intent(in) :: n
    real(8), intent(in) :: u(0:n + 1, 0:n + 1, 0:n + 1)
    real(8), intent(inout) :: v(0:n + 1, 0:n + 1, 0:n + 1)
    integer :: i, j, k
    do i = 1, n
      do j = 1, n
        do k = 1, n
          v(k, j, i) = 0.5d0*u(k, j, i) - v(k, j, i) &
                       + 0.25d0*(u(k - 1, j, i) + u(k + 1, j, i) + u(k, j - 1, i) + u(k, j + 1, i) &
                                 + u(k, j, i - 1) + u(k, j, i + 1))
        end do
      end do
    end do
  end subroutine
end program
