! The eigenvalues and eigenvectors of a symmetric matrix by cyclic Jacobi rotations.
! Only the lower triangle is used, and the vectors are the columns of v.
program main
  implicit none
  real(8), allocatable :: a(:, :), v(:, :)
  real(8) :: values, vectors
  integer :: n, rounds, round, i, j

  read *, n, rounds
  allocate (a(n, n), v(n, n))
  values = 0
  vectors = 0
  do round = 1, rounds
    do i = 1, n
      do j = 1, n
        a(j, i) = 1d0/(1 + abs(i - j))
      end do
      a(i, i) = round + real(i, 8)/n
    end do
    call eigen(n, a, v)
    do i = 1, n
      values = values + sqrt(abs(a(i, i)))
      vectors = vectors + a(i, i)**3*v(1, i)**2
    end do
  end do
  print *, values, vectors
contains
  pure subroutine rotate(c, s, x, y)
    real(8), value :: c, s
    real(8), intent(inout) :: x, y
    real(8) :: g, h
    g = x
    h = y
    x = c*g - s*h
    y = s*g + c*h
  end subroutine

  subroutine eigen(n, a, v)
    integer, intent(in) :: n
    real(8), intent(inout) :: a(n, n)
    real(8), intent(out) :: v(n, n)
    real(8) :: theta, t, c, s
    integer :: p, q, k, rotations
    v = 0
    do p = 1, n
      v(p, p) = 1
    end do
    do
      rotations = 0
      do p = 1, n - 1
        do q = p + 1, n
          if (abs(a(q, p)) <= 1d-13) cycle
          theta = (a(q, q) - a(p, p))/(2*a(q, p))
          t = 1/(abs(theta) + sqrt(theta**2 + 1))
          if (theta < 0) t = -t
          c = 1/sqrt(t**2 + 1)
          s = t*c
          a(p, p) = a(p, p) - t*a(q, p)
          a(q, q) = a(q, q) + t*a(q, p)
          a(q, p) = 0
          do k = 1, p - 1
            call rotate(c, s, a(p, k), a(q, k))
          end do
          do k = p + 1, q - 1
            call rotate(c, s, a(k, p), a(q, k))
          end do
          do k = q + 1, n
            call rotate(c, s, a(k, p), a(k, q))
          end do
          do k = 1, n
            call rotate(c, s, v(k, p), v(k, q))
          end do
          rotations = rotations + 1
        end do
      end do
      if (rotations == 0) exit
    end do
  end subroutine
end program
