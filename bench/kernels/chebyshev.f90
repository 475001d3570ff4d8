! Tabulates a Chebyshev series of degree m by Clenshaw's recurrence.
program main
  implicit none
  real(8), allocatable :: c(:), table(:)
  real(8) :: check
  integer :: n, m, rounds, round, i

  read *, n, m, rounds
  allocate (c(0:m), table(n))
  check = 0
  do round = 1, rounds
    do i = 0, m
      c(i) = 1d0/(round + i*i)
    end do
    do i = 1, n
      table(i) = series(m, c, 2d0*i/n - 1)
    end do
    check = check + sum(table**2)
  end do
  print *, check
contains
  pure real(8) function series(m, c, x)
    integer, intent(in) :: m
    real(8), intent(in) :: c(0:m), x
    real(8) :: b0, b1, b2
    integer :: k
    b1 = 0
    b2 = 0
    do k = m, 1, -1
      b0 = c(k) - b2 + 2*x*b1
      b2 = b1
      b1 = b0
    end do
    series = c(0) - b2 + x*b1
  end function
end program
