"""Certificates and access tokens that name an NF instance."""

import shutil
import subprocess
import time
import uuid
from dataclasses import dataclass
from pathlib import Path

import jwt

NEW_CERTIFICATE = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1"


def openssl(folder: Path, arguments: str) -> None:
    subprocess.run(["openssl", *arguments.split()], cwd=folder, check=True, capture_output=True)


@dataclass
class Identity:
    instance_id: str
    # Holds nf.pem, nf.key and ca.pem.
    folder: Path


class Authority:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.token_key = folder / "tokens.key"
        self.public_token_key = folder / "tokens.pub"
        openssl(folder, f"{NEW_CERTIFICATE} -subj /CN=ca -keyout ca.key -out ca.pem")
        openssl(folder, "genrsa -out tokens.key 2048")
        openssl(folder, "pkey -in tokens.key -pubout -out tokens.pub")

    def identity(self) -> Identity:
        instance_id = str(uuid.uuid4())
        folder = self.folder / instance_id
        folder.mkdir()
        shutil.copy(self.folder / "ca.pem", folder)
        extensions = f"-addext subjectAltName=IP:127.0.0.1,URI:urn:uuid:{instance_id} -addext basicConstraints=CA:FALSE"
        openssl(
            folder,
            f"{NEW_CERTIFICATE} -subj /CN=nf -CA ca.pem -CAkey ../ca.key {extensions} -keyout nf.key -out nf.pem",
        )
        return Identity(instance_id, folder)

    def token(self, subject: str) -> str:
        claims = {"iss": str(uuid.uuid4()), "sub": subject, "aud": "GMLC", "scope": "ngmlc-loc"}
        return jwt.encode(claims | {"exp": int(time.time()) + 1000}, self.token_key.read_text(), "RS256")
