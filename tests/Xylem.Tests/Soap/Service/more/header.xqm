service namespace h = "urn:example:header" port:8080;

declare function h:answer() as xs:integer { 42 };
