! The eigenvectors of a symmetric tridiagonal matrix by QR steps with explicit shifts.
program main
  implicit none
  real(8), allocatable :: z(:, :), d(:), e(:)
  real(8) :: values, vectors
  integer :: n, rounds, round, i

  read *, n, rounds
  allocate (z(n, n), d(n), e(0:n))
  values = 0
  vectors = 0
  do round = 1, rounds
    z = 0
    e = 1
    do i = 1, n
      d(i) = round + real(i, 8)/n
      z(i, i) = 1
    end do
    call diagonalize(n, d, e, z)
    values = values + sum(d**2)
    vectors = vectors + sum((d*z(:, n))**2)
  end do
  print *, values, vectors
contains
  subroutine diagonalize(n, d, e, z)
    integer, intent(in) :: n
    real(8), intent(inout) :: d(n), e(0:n), z(n, n)
    real(8) :: half, shift, p, q, r, c, s, cbefore, kept, x, y
    integer :: top, k, row
    do top = n, 2, -1
      do while (abs(e(top - 1)) >= 1d-13)
        half = (d(top - 1) - d(top))/2
        r = sqrt(half**2 + e(top - 1)**2)
        shift = d(top) - e(top - 1)**2/merge(half - r, half + r, half < 0)
        p = d(1) - shift
        c = 1
        s = 0
        do k = 2, top
          q = e(k - 1)
          r = sqrt(p**2 + q**2)
          e(k - 2) = s*r
          cbefore = c
          c = p/r
          s = q/r
          kept = cbefore*p
          p = c*(d(k) - shift) - s*cbefore*q
          d(k - 1) = kept + d(k) - c*p
          do row = 1, n
            x = z(k - 1, row)
            y = z(k, row)
            z(k - 1, row) = c*x + s*y
            z(k, row) = c*y - s*x
          end do
        end do
        e(top - 1) = s*p
        d(top) = c*p + shift
      end do
    end do
  end subroutine
end program
