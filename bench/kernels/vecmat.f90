! The power method: products of a matrix and a vector, as sums of columns.
program main
  implicit none
  real(8), allocatable :: a(:, :), x(:), y(:)
  real(8) :: norm
  integer :: n, rounds, round, i, j

  read *, n, rounds
  allocate (a(n, n), x(n), y(n))
  x = 1
  do i = 1, n
    do j = 1, n
      a(j, i) = 1d0/(i + 2*j)
    end do
  end do
  do round = 1, rounds
    call multiply(n, x, a, y)
    norm = sqrt(sum(y**2))
    x(:) = y/norm
  end do
  print *, norm, sum(x)
contains
  subroutine multiply(n, x, a, y)
    integer, intent(in) :: n
    real(8), intent(in) :: x(n), a(n, n)
    real(8), intent(out) :: y(n)
    integer :: i, j
    y = 0
    do i = 1, n
      do j = 1, n
        y(j) = y(j) + x(i)*a(j, i)
      end do
    end do
  end subroutine
end program
