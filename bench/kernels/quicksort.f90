! Recursive quicksort.
program main
  implicit none
  real(8), allocatable :: a(:)
  real(8) :: check
  integer(8) :: seed
  integer :: n, rounds, round, i

  read *, n, rounds
  allocate (a(n))
  seed = 1
  check = 0
  do round = 1, rounds
    do i = 1, n
      seed = mod(seed*48271, 2147483647_8)
      a(i) = seed/2147483647d0
    end do
    call sort(a, 1, n)
    do i = 2, n
      check = check + abs(a(i) - a(i - 1))*i
    end do
  end do
  print *, check
contains
  recursive subroutine sort(a, low, high)
    real(8), intent(inout) :: a(*)
    integer, value :: low, high
    real(8) :: pivot, t
    integer :: i, j
    pivot = a((low + high)/2)
    i = low - 1
    j = high + 1
    do
      do
        i = i + 1
        if (a(i) >= pivot) exit
      end do
      do
        j = j - 1
        if (a(j) <= pivot) exit
      end do
      if (i >= j) exit
      t = a(i)
      a(i) = a(j)
      a(j) = t
    end do
    if (low < j) call sort(a, low, j)
    if (j + 1 < high) call sort(a, j + 1, high)
  end subroutine
end program
