! Adaptive Simpson quadrature of a family of peaks.
module quadrature
  implicit none
  private
  public :: mean_integral
  real(8) :: centre
contains
  real(8) function peak(x)
    real(8), value :: x
    peak = sqrt(x)/(0.001d0 + (x - centre)**2)
  end function

  recursive real(8) function refine(f, tolerance, a, b, fa, fm, fb) result(area)
    procedure(peak) :: f
    real(8), value :: tolerance, a, b, fa, fm, fb
    real(8) :: m, fl, fr, coarse, fine
    m = (a + b)/2
    fl = f((a + m)/2)
    fr = f((m + b)/2)
    coarse = (fa + 4*fm + fb)*(b - a)/6
    fine = (fa + 4*(fl + fr) + 2*fm + fb)*(b - a)/12
    if (abs(fine - coarse) < tolerance) then
      area = fine + (fine - coarse)/15
    else
      area = refine(f, tolerance, a, m, fa, fl, fm) + refine(f, tolerance, m, b, fm, fr, fb)
    end if
  end function

  real(8) function mean_integral(n)
    integer, intent(in) :: n
    real(8) :: total
    integer :: k
    total = 0
    do k = 1, n
      centre = real(k, 8)/n
      total = total + refine(peak, 1d-12, 0d0, 1d0, peak(0d0), peak(0.5d0), peak(1d0))
    end do
    mean_integral = total/n
  end function
end module

program main
  use quadrature
  implicit none
  integer :: n

  read *, n
  print *, mean_integral(n)
end program
