! Conjugate gradients for the Laplacian on an m by m grid, held in compressed rows.
program main
  implicit none
  real(8), allocatable :: entries(:), x(:), b(:)
  integer, allocatable :: column(:), start(:)
  integer :: m, iterations, n, i, j, row, filled

  read *, m, iterations
  n = m*m
  allocate (entries(5*n), x(n), b(n), column(5*n), start(n + 1))
  filled = 0
  do i = 1, m
    do j = 1, m
      row = (i - 1)*m + j
      start(row) = filled + 1
      b(row) = real(i, 8)/(i + j)
      if (i > 1) call put(row - m, -1d0)
      if (j > 1) call put(row - 1, -1d0)
      call put(row, 4d0)
      if (j < m) call put(row + 1, -1d0)
      if (i < m) call put(row + m, -1d0)
    end do
  end do
  start(n + 1) = filled + 1
  call solve(n, start, column, entries, x, b, iterations)
  print *, dot_product(x, x)
contains
  subroutine put(j, x)
    integer, intent(in) :: j
    real(8), intent(in) :: x
    filled = filled + 1
    column(filled) = j
    entries(filled) = x
  end subroutine

  subroutine solve(n, start, column, entries, x, r, iterations)
    integer, intent(in) :: n, start(n + 1), column(*), iterations
    real(8), intent(in) :: entries(*)
    real(8), intent(out) :: x(n)
    real(8), intent(inout) :: r(n)
    real(8) :: p(n), q(n), rho, previous, alpha, s
    integer :: iteration, i, k
    x = 0
    p = r
    rho = dot_product(r, r)
    do iteration = 1, iterations
      do i = 1, n
        s = 0
        do k = start(i), start(i + 1) - 1
          s = s + entries(k)*p(column(k))
        end do
        q(i) = s
      end do
      alpha = rho/dot_product(p, q)
      x = x + alpha*p
      r = r - alpha*q
      previous = rho
      rho = dot_product(r, r)
      p = r + (rho/previous)*p
    end do
  end subroutine
end program
