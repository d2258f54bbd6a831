"""Calls Service/calc.xqm with zeep, which knows only the WSDL. The arguments are the command that runs xylem."""
import datetime
import pathlib
import re
import subprocess
import sys
from decimal import Decimal

import requests
import zeep
from lxml import etree


def check(actual: object, expected: object) -> None:
    if actual != expected:
        sys.exit(f"expected {expected!r}, but got {actual!r}")


def call(address: str) -> None:
    session = requests.Session()
    session.trust_env = False  # No proxy stands between us and loopback.
    transport = zeep.Transport(session=session, timeout=60, operation_timeout=60)
    calc = zeep.Client(f"{address}/calc?wsdl", transport=transport).bind("Calculator", "Main")

    check(calc.add(2, 10**30), 10**30 + 2)
    check(calc.divide(Decimal(1), Decimal(8)), Decimal("0.125"))
    check(calc.echo("<é> & 𝄞"), "<é> & 𝄞")
    check(calc.greet({"item": "Ada"}), "Hello, Ada")
    check(calc.greet({}), None)
    check(calc.squares({"item": [1, 2, 3]}), [1, 4, 9])
    check(calc.later(datetime.date(2024, 2, 28), datetime.timedelta(days=2)), datetime.date(2024, 3, 1))
    check(calc.twice(zeep.xsd.AnyObject(zeep.xsd.Double(), 1.25)), 2.5)
    check(calc.same({"item": [zeep.xsd.AnyObject(zeep.xsd.Int(), 7), "text"]}), [7, "text"])
    check(calc.total({"_value_1": etree.XML("<order><price>2</price><price>3</price></order>")}).text, "5")
    check(calc.nothing(), None)
    try:
        calc.divide(1, 0)
    except zeep.exceptions.Fault as fault:
        check(fault.code, "err:FOAR0001")
    else:
        sys.exit("a division by zero gave no fault")


def main() -> None:
    folder = pathlib.Path(__file__).parent / "Service"
    command = [*sys.argv[1:], "serve", str(folder), "--urls", "http://127.0.0.1:0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            for line in server.stdout:
                if address := re.search(r"http://127\.0\.0\.1:\d+", line):
                    call(address.group())
                    print("zeep got every answer that it expected")
                    return
                print(line, end="")
            sys.exit("the server did not start")
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
