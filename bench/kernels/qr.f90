! Householder QR factorization.
program main
  implicit none
  real(8), allocatable :: a(:, :), diagonal(:)
  real(8) :: check
  integer :: n, rounds, round, i, j

  read *, n, rounds
  allocate (a(n, n), diagonal(n))
  check = 0
  do round = 1, rounds
    do i = 1, n
      do j = 1, n
        a(j, i) = 1/(i - j + 0.25d0)
      end do
      a(i, i) = 4 + round
    end do
    call factor(n, a, diagonal)
    do j = 1, n
      check = check + abs(a(j, n)) + abs(diagonal(j))/n
    end do
  end do
  print *, check
contains
  subroutine reflect(n, scale, v, x)
    integer, intent(in) :: n
    real(8), intent(in) :: scale, v(n)
    real(8), intent(inout) :: x(n)
    real(8) :: t
    t = scale*dot_product(x, v)
    x = x + t*v
  end subroutine

  subroutine factor(n, a, diagonal)
    integer, intent(in) :: n
    real(8), intent(inout) :: a(n, n)
    real(8), intent(out) :: diagonal(n)
    real(8) :: norm, scale
    integer :: i, k
    do k = 1, n
      norm = sqrt(dot_product(a(k:, k), a(k:, k)))
      diagonal(k) = merge(-norm, norm, a(k, k) > 0)
      a(k, k) = a(k, k) - diagonal(k)
      scale = 1/(diagonal(k)*a(k, k))
      do i = k + 1, n
        call reflect(n + 1 - k, scale, a(k, k), a(k, i))
      end do
    end do
  end subroutine
end program
