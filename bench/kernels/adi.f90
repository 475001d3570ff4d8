! Implicit diffusion in alternating directions: tridiagonal recurrences down the columns
! and then across them.
program main
  implicit none
  real(8), parameter :: r = 2
  real(8), allocatable :: u(:, :), pivot(:)
  integer :: n, rounds, round, i, j

  read *, n, rounds
  allocate (u(0:n + 1, 0:n + 1), pivot(0:n))
  pivot(0) = 0
  do i = 1, n
    pivot(i) = 1/(1 + 2*r - r*r*pivot(i - 1))
  end do
  do i = 0, n + 1
    do j = 0, n + 1
      u(j, i) = (i + 1d0)/(i + 2*j + 1)
    end do
  end do
  do round = 1, rounds
    call advance(n, pivot, u)
  end do
  print *, sum(u(1:n, 1:n)**2)
contains
  subroutine advance(n, pivot, u)
    integer, intent(in) :: n
    real(8), intent(in) :: pivot(0:n)
    real(8), intent(inout) :: u(0:n + 1, 0:n + 1)
    integer :: i, j
    do i = 1, n
      do j = 1, n
        u(j, i) = (u(j, i) + r*u(j - 1, i))*pivot(j)
      end do
      do j = n, 1, -1
        u(j, i) = u(j, i) + r*pivot(j)*u(j + 1, i)
      end do
    end do
    do i = 1, n
      do j = 1, n
        u(j, i) = (u(j, i) + r*u(j, i - 1))*pivot(i)
      end do
    end do
    do i = n, 1, -1
      do j = 1, n
        u(j, i) = u(j, i) + r*pivot(i)*u(j, i + 1)
      end do
    end do
  end subroutine
end program
