! A periodic plasma in one dimension by particles in cells.
program main
  implicit none
  real(8), allocatable :: x(:), v(:)
  real(8) :: w
  integer :: n, cells, rounds, round, k

  read *, n, cells, rounds
  allocate (x(n), v(n))
  do k = 1, n
    w = k*0.6180339887498949d0
    x(k) = cells*(w - int(w))
    v(k) = real(k, 8)/n - 0.5d0 + 0.1d0*sin(6.283185307179586d0*w)
  end do
  do round = 1, rounds
    call advance(n, cells, x, v)
  end do
  print *, sum(v**2)
contains
  subroutine advance(n, cells, x, v)
    integer, intent(in) :: n, cells
    real(8), intent(inout) :: x(n), v(n)
    real(8) :: charge(0:cells), field(0:cells), w, mean
    integer :: k, c
    charge = 0
    do k = 1, n
      c = int(x(k))
      w = x(k) - c
      charge(c) = charge(c) + (1 - w)
      charge(c + 1) = charge(c + 1) + w
    end do
    charge(0) = charge(0) + charge(cells)
    charge(cells) = charge(0)
    field(0) = 0
    mean = 0
    do c = 1, cells
      field(c) = field(c - 1) + (charge(c - 1) + charge(c))*cells/(2*n) - 1
      mean = mean + field(c)
    end do
    mean = mean/cells
    do k = 1, n
      c = int(x(k))
      w = x(k) - c
      v(k) = v(k) + 0.01d0*((1 - w)*field(c) + w*field(c + 1) - mean)
      w = x(k) + 0.01d0*v(k)
      if (w < 0) w = w + cells
      x(k) = merge(w - cells, w, w >= cells)
    end do
  end subroutine
end program
