! The matrix product of product.alg, by the BLAS.
program main
  implicit none
  external :: dgemm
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
    call dgemm('n', 'n', n, n, n, 1d0, b, n, a, n, 0d0, c, n)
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
end program
