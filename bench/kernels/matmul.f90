! The matrix product, with the loops ordered to walk down columns.
program main
  implicit none
  real(8), allocatable :: a(:, :), b(:, :), c(:, :)
  real(8) :: check
  integer :: n, rounds, round, i, j

  read *, n, rounds
  allocate (a(n, n), b(n, n), c(n, n))
  do i = 1, n
    do j = 1, n
      a(j, i) = 1d0/(i + 2*j)
      b(j, i) = (i + 1d0)/(i + j)
    end do
  end do
  do round = 1, rounds
    call multiply(n, a, b, c)
    do i = 1, n
      a(i, i) = a(i, i) + c(i, i)/n
    end do
  end do
  check = 0
  do i = 1, n
    do j = 1, n
      check = check + c(j, i)*(i + 2*j)
    end do
  end do
  print *, check
contains
  subroutine multiply(n, a, b, c)
    integer, intent(in) :: n
    real(8), intent(in) :: a(n, n), b(n, n)
    real(8), intent(out) :: c(n, n)
    integer :: i, j, k
    do i = 1, n
      c(:, i) = 0
      do k = 1, n
        do j = 1, n
          c(j, i) = c(j, i) + a(k, i)*b(j, k)
        end do
      end do
    end do
  end subroutine
end program
