! Multiplies out the reflections whose vectors stand in the rows left of the diagonal.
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
      a(:i, i) = 0
      do j = i + 1, n
        a(j, i) = 1d0/(round + j - i)
      end do
    end do
    call multiply(n, a)
    do i = 1, n - 1
      check = check + abs(a(n - 1, i)) + abs(a(i, i))
    end do
  end do
  print *, check
contains
  subroutine multiply(n, a)
    integer, intent(in) :: n
    real(8), intent(inout) :: a(n, n)
    real(8) :: scale, factor
    integer :: i, j, k
    do j = 2, n
      a(j - 1, :j - 2) = 0
      a(j - 1, j - 1) = 1
      scale = -2/dot_product(a(j, :j - 1), a(j, :j - 1))
      do i = 1, j - 1
        factor = scale*dot_product(a(i, :j - 1), a(j, :j - 1))
        do k = 1, j - 1
          a(i, k) = a(i, k) + factor*a(j, k)
        end do
      end do
    end do
  end subroutine
end program
