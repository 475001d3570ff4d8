! Gauss elimination with partial pivoting, and back substitution.
! Each equation is a column of a, and ends with its right-hand side.
program main
  implicit none
  real(8), allocatable :: given(:, :), a(:, :), x(:)
  real(8) :: check
  integer(8) :: seed
  integer :: n, rounds, round, i, j

  read *, n, rounds
  allocate (given(n + 1, n), a(n + 1, n), x(n))
  seed = 1
  do i = 1, n
    do j = 1, n + 1
      seed = mod(seed*48271, 2147483647_8)
      given(j, i) = seed/2147483647d0 - 0.5d0
    end do
  end do
  check = 0
  do round = 1, rounds
    a(:, :) = given
    a(n + 1, 1) = round
    call solve(n, a, x)
    do i = 1, n
      check = check + abs(x(i))*i
    end do
  end do
  print *, check
contains
  subroutine axpy(n, factor, x, y)
    integer, intent(in) :: n
    real(8), intent(in) :: factor, x(n)
    real(8), intent(inout) :: y(n)
    y = y + factor*x
  end subroutine

  subroutine solve(n, a, x)
    integer, intent(in) :: n
    real(8), intent(inout) :: a(n + 1, n)
    real(8), intent(out) :: x(n)
    real(8) :: t
    integer :: i, j, k, p
    do k = 1, n - 1
      p = k - 1 + maxloc(abs(a(k, k:)), 1)
      if (p /= k) then
        do j = k, n + 1
          t = a(j, k)
          a(j, k) = a(j, p)
          a(j, p) = t
        end do
      end if
      do i = k + 1, n
        call axpy(n + 1 - k, -a(k, i)/a(k, k), a(k + 1, k), a(k + 1, i))
      end do
    end do
    do i = n, 1, -1
      x(i) = (a(n + 1, i) - dot_product(a(i + 1:n, i), x(i + 1:)))/a(i, i)
    end do
  end subroutine
end program
