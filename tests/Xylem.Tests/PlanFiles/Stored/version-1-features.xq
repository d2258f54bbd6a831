declare variable $n external := 2;
serialize(<a>{$n}</a>)
