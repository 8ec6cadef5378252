"""The flags that several commands share."""

import argparse
import os
from pathlib import Path


def add_password(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--password", default="", help="the password of a protected PDF")


def add_invoice(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--invoice", type=int, metavar="N", help="only this invoice of a file that holds many, from 1")


def add_output(parser: argparse.ArgumentParser) -> None:
    purpose = "a file, or an existing folder"
    parser.add_argument("-o", "--output", required=True, type=_file_or_folder, metavar="OUT", help=purpose)


def add_set(parser: argparse.ArgumentParser, purpose: str) -> None:
    parser.add_argument("--set", action="append", default=[], type=_key_and_value, metavar="KEY=VALUE", help=purpose)


def _file_or_folder(argument: str) -> Path:
    # A path forgets its closing slash, and the result would become a file with the folder's name.
    if argument.endswith(("/", os.sep)) and not os.path.isdir(argument):
        raise argparse.ArgumentTypeError(f"there is no folder {argument!r}")
    return Path(argument)


def _key_and_value(argument: str) -> tuple[str, str]:
    key, equals, value = argument.partition("=")
    if not key or not equals:
        raise argparse.ArgumentTypeError(f"write it as KEY=VALUE, such as BT-1=2026-17, not {argument!r}")
    return key, value
