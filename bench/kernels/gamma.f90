! The regularized incomplete gamma function, by a series or a continued fraction.
program main
  implicit none
  real(8) :: total
  integer :: n, i, j

  read *, n
  total = 0
  do i = 1, n
    do j = 1, n
      total = total + ratio(20d0*i/n, 30d0*j/n, 1d-14)
    end do
  end do
  print *, total
contains
  pure real(8) function lngamma(a)
    real(8), intent(in) :: a
    real(8) :: z, p, w
    z = a
    p = 1
    do while (z < 10)
      p = p*z
      z = z + 1
    end do
    w = 1/z**2
    lngamma = (z - 0.5d0)*log(z) - z + 0.9189385332046727d0 - log(p) &
              + (1d0/12 - w*(1d0/360 - w*(1d0/1260 - w/1680)))/z
  end function

  pure real(8) function ratio(a, x, eps)
    real(8), intent(in) :: a, x, eps
    real(8) :: front, term, s, b, c, d, numerator
    integer :: k
    front = exp(a*log(x) - x - lngamma(a))
    k = 0
    if (x <= a + 1) then
      term = 1/a
      s = term
      do
        k = k + 1
        term = term*x/(a + k)
        s = s + term
        if (term <= eps*s) exit
      end do
      ratio = front*s
    else
      b = x + 1 - a
      c = 1d30
      d = 1/b
      s = d
      do
        k = k + 1
        numerator = k*(a - k)
        b = b + 2
        d = 1/(b + numerator*d)
        c = b + numerator/c
        term = c*d
        s = s*term
        if (abs(term - 1) <= eps) exit
      end do
      ratio = 1 - front*s
    end if
  end function
end program
