'begin'
  'proceedure' p; outinteger(1, 1);
  p
'end'
