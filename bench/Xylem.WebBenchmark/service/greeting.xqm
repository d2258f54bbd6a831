module namespace greeting = "urn:example:greeting";

declare %rest:GET %rest:path("/greet/{$name}") %rest:query-param("times", "{$times}", 1)
function greeting:greet($name as xs:string, $times as xs:integer) {
  <greetings for="{$name}">{
    for $n in 1 to $times
    return <greeting n="{$n}">Hello, {$name}!</greeting>
  }</greetings>
};
