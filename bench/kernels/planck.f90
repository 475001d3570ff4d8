! Cells exchange heat with black-body radiation in one band: a vector loop with exp and log.
program main
  implicit none
  real(8), allocatable :: temperature(:), frequency(:)
  integer :: n, rounds, round, k

  read *, n, rounds
  allocate (temperature(n), frequency(n))
  do k = 1, n
    temperature(k) = 1 + real(k, 8)/n
    frequency(k) = 0.5d0 + 4d0*k/n
  end do
  do round = 1, rounds
    call exchange(n, frequency, temperature)
  end do
  print *, sum(temperature)
contains
  subroutine exchange(n, frequency, temperature)
    integer, intent(in) :: n
    real(8), intent(in) :: frequency(n)
    real(8), intent(inout) :: temperature(n)
    real(8) :: emission
    integer :: k
    do k = 1, n
      emission = frequency(k)**3/(exp(frequency(k)/temperature(k)) - 1)
      temperature(k) = temperature(k) - 0.0001d0*log(emission)
    end do
  end subroutine
end program
