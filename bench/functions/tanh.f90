! Neurons relax towards their inputs: a vector loop with tanh.
program main
  implicit none
  real(8), allocatable :: x(:), y(:)
  integer :: n, rounds, round, k

  read *, n, rounds
  allocate (x(n), y(n))
  do k = 1, n
    x(k) = 0
    y(k) = 3*sin(real(k, 8))
  end do
  do round = 1, rounds
    call advance(n, y, x)
  end do
  print *, sum(abs(x))
contains
  subroutine advance(n, y, x)
    integer, intent(in) :: n
    real(8), intent(in) :: y(n)
    real(8), intent(inout) :: x(n)
    integer :: k
    do k = 1, n
      x(k) = tanh(0.9d0*x(k) + y(k))
    end do
  end subroutine
end program
