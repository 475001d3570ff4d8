! Elimination in a diagonally dominant band matrix with m diagonals on each side.
! The element of row i and column j is a(j - i, i).
program main
  implicit none
  real(8), allocatable :: a(:, :), b(:)
  real(8) :: check
  integer :: n, m, rounds, round, i, j

  read *, n, m, rounds
  allocate (a(-m:m, n), b(n))
  check = 0
  do round = 1, rounds
    do i = 1, n
      do j = -m, m
        a(j, i) = 0.25d0*j - m
      end do
      a(0, i) = 2*m*m + round
      b(i) = i
    end do
    call solve(n, m, a, b)
    check = check + sum(b)
  end do
  print *, check
contains
  subroutine solve(n, m, a, b)
    integer, intent(in) :: n, m
    real(8), intent(inout) :: a(-m:m, n), b(n)
    real(8) :: t
    integer :: i, j, k, width
    do k = 1, n - 1
      width = min(m, n - k)
      do i = 1, width
        t = a(-i, k + i)/a(0, k)
        do j = 1, width
          a(j - i, k + i) = a(j - i, k + i) - t*a(j, k)
        end do
        b(k + i) = b(k + i) - t*b(k)
      end do
    end do
    do k = n, 1, -1
      width = min(m, n - k)
      b(k) = (b(k) - dot_product(a(1:width, k), b(k + 1:k + width)))/a(0, k)
    end do
  end subroutine
end program
