! Writes reals as text with all their digits, and reads them back.
program main
  implicit none
  real(8), allocatable :: x(:), y(:)
  integer :: n, rounds, round, k

  read *, n, rounds
  allocate (x(n), y(n))
  do k = 1, n
    x(k) = 1000/(k + 0.5d0)
  end do
  do round = 1, rounds
    open (10, file='numbers', status='replace')
    write (10, *) x
    close (10)
    open (10, file='numbers', status='old')
    read (10, *) y
    close (10)
  end do
  print *, sum(y)
end program
