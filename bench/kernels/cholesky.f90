! Cholesky factorization in dot-product form.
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
        a(j, i) = 1d0/(1 + abs(i - j))
      end do
      a(i, i) = 1 + round
    end do
    call factor(n, a)
    do j = 1, n
      check = check + a(j, n) + a(j, j)/n
    end do
  end do
  print *, check
contains
  subroutine factor(n, a)
    integer, intent(in) :: n
    real(8), intent(inout) :: a(n, n)
    real(8) :: t
    integer :: i, j
    do i = 1, n
      do j = 1, i - 1
        a(j, i) = (a(j, i) - dot_product(a(:j - 1, i), a(:j - 1, j)))/a(j, j)
      end do
      t = a(i, i) - dot_product(a(:i - 1, i), a(:i - 1, i))
      if (t <= 0) error stop 'not positive definite'
      a(i, i) = sqrt(t)
    end do
  end subroutine
end program
