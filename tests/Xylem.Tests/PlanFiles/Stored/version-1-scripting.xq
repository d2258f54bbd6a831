declare variable $calls := 0;
declare constant $log := <log/>;
declare sequential function local:root($square) {
  declare $root as xs:integer;
  $calls := $calls + 1;
  insert node text { $square } into $log;
  $root := 0;
  while (true()) { if ($root * $root >= $square) then exit returning $root else $root := $root + 1; };
};
for $square in (9, 50) return local:root($square), $calls, $log
