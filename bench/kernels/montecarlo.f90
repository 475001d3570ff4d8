! Particles scatter through a slab until they leave it or are absorbed.
program main
  implicit none
  real(8) :: x, direction, depth
  integer(8) :: seed
  integer :: n, particle, reflected, transmitted, absorbed

  read *, n
  seed = 1
  reflected = 0
  transmitted = 0
  absorbed = 0
  depth = 0
  do particle = 1, n
    x = 0
    direction = 1
    do
      x = x - direction*log(random(seed))
      if (x < 0) then
        reflected = reflected + 1
        exit
      else if (x > 5) then
        transmitted = transmitted + 1
        exit
      else if (random(seed) < 0.05d0) then
        absorbed = absorbed + 1
        depth = depth + x
        exit
      end if
      direction = 2*random(seed) - 1
    end do
  end do
  print *, reflected, transmitted, absorbed, depth
contains
  real(8) function random(seed)
    integer(8), intent(inout) :: seed
    seed = mod(seed*48271, 2147483647_8)
    random = seed/2147483647d0
  end function
end program
