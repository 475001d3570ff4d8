! Naive LU factorization, without pivoting, of a matrix that needs none.
program main
  implicit none
  real(8), allocatable :: a(:, :)
  real(8) :: check
  integer :: n, rounds, round, i, j

  read *, n, rounds
  allocate (a(n, n))
  check = 0
  do round = 1, rounds
    do i = 1, n
      do j = 1, n
        a(j, i) = 1/(i - j + 0.25d0)
      end do
      a(i, i) = 4 + round
    end do
    call factor(n, a)
    check = check + sum(abs(a(:, n)) + abs(a(n, :)))
  end do
  print *, check
contains
  subroutine factor(n, a)
    integer, intent(in) :: n
    real(8), intent(inout) :: a(n, n)
    real(8) :: t
    integer :: i, j, k
    do k = 1, n - 1
      do i = k + 1, n
        t = a(k, i)/a(k, k)
        a(k, i) = t
        do j = k + 1, n
          a(j, i) = a(j, i) - t*a(j, k)
        end do
      end do
    end do
  end subroutine
end program
