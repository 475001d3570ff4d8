! The radix-2 fast Fourier transform in place, with a table of roots for each stage.
program main
  implicit none
  real(8), parameter :: pi = 3.141592653589793d0
  real(8), allocatable :: re(:), im(:), c(:), s(:)
  real(8) :: scale, check
  integer :: n, rounds, round, half, i

  read *, n, rounds
  allocate (re(0:n - 1), im(0:n - 1), c(n - 1), s(n - 1))
  half = 1
  do while (half < n)
    do i = 0, half - 1
      c(half + i) = cos(pi*i/half)
      s(half + i) = -sin(pi*i/half)
    end do
    half = 2*half
  end do
  do i = 0, n - 1
    re(i) = 1d0/(i + 1)
    im(i) = real(i, 8)/n
  end do
  scale = 1/sqrt(real(n, 8))
  do round = 1, rounds
    call transform(n, re, im, c, s)
    re(:) = scale*re
    im(:) = scale*im
  end do
  check = 0
  do i = 0, n - 1
    check = check + (abs(re(i)) + 2*abs(im(i)))*i
  end do
  print *, check
contains
  subroutine swap(x, y)
    real(8), intent(inout) :: x, y
    real(8) :: t
    t = x
    x = y
    y = t
  end subroutine

  subroutine transform(n, re, im, c, s)
    integer, intent(in) :: n
    real(8), intent(inout) :: re(0:n - 1), im(0:n - 1)
    real(8), intent(in) :: c(n - 1), s(n - 1)
    real(8) :: tr, ti
    integer :: i, j, k, half
    j = 0
    do i = 0, n - 2
      if (i < j) then
        call swap(re(i), re(j))
        call swap(im(i), im(j))
      end if
      k = n/2
      do while (k <= j)
        j = j - k
        k = k/2
      end do
      j = j + k
    end do
    half = 1
    do while (half < n)
      do k = 0, n - 1, 2*half
        do j = 0, half - 1
          i = k + j
          tr = c(half + j)*re(i + half) - s(half + j)*im(i + half)
          ti = c(half + j)*im(i + half) + s(half + j)*re(i + half)
          re(i + half) = re(i) - tr
          im(i + half) = im(i) - ti
          re(i) = re(i) + tr
          im(i) = im(i) + ti
        end do
      end do
      half = 2*half
    end do
  end subroutine
end program
