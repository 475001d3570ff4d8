! Gravitating bodies: all pairs, with a softened force.
program main
  implicit none
  real(8), parameter :: dt = 0.001d0
  real(8), allocatable :: mass(:), x(:), y(:), z(:), u(:), v(:), w(:)
  integer :: n, rounds, round, i

  read *, n, rounds
  allocate (mass(n), x(n), y(n), z(n), u(n), v(n), w(n), source=0d0)
  do i = 1, n
    mass(i) = 1d0/(n + i)
    x(i) = sin(real(i, 8))
    y(i) = cos(3d0*i)
    z(i) = real(i, 8)/n
  end do
  do round = 1, rounds
    call kick(n, mass, x, y, z, u, v, w)
    x(:) = x + dt*u
    y(:) = y + dt*v
    z(:) = z + dt*w
  end do
  print *, sum(mass*(u**2 + v**2 + w**2))/2
contains
  subroutine kick(n, mass, x, y, z, u, v, w)
    integer, intent(in) :: n
    real(8), intent(in) :: mass(n), x(n), y(n), z(n)
    real(8), intent(inout) :: u(n), v(n), w(n)
    real(8) :: dx, dy, dz, r2, f, ax, ay, az
    integer :: i, j
    do i = 1, n
      ax = 0
      ay = 0
      az = 0
      do j = 1, n
        dx = x(j) - x(i)
        dy = y(j) - y(i)
        dz = z(j) - z(i)
        r2 = dx*dx + dy*dy + dz*dz + 0.01d0
        f = mass(j)/(r2*sqrt(r2))
        ax = ax + f*dx
        ay = ay + f*dy
        az = az + f*dz
      end do
      u(i) = u(i) + dt*ax
      v(i) = v(i) + dt*ay
      w(i) = w(i) + dt*az
    end do
  end subroutine
end program
