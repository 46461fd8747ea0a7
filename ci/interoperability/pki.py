"""Keys and certificates that are made on the spot."""

import base64
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, PublicFormat
from cryptography.x509.oid import ExtendedKeyUsageOID

Key = ec.EllipticCurvePrivateKey | rsa.RSAPrivateKey


def new_key(algorithm: str) -> Key:
    return ec.generate_private_key(ec.SECP256R1()) if algorithm == "ES256" else rsa.generate_private_key(65537, 2048)


def public_pem(key: Key) -> bytes:
    return key.public_key().public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo)


@dataclass
class Identity:
    key: Key
    # Its own certificate, and then those of its issuers up to the root.
    path: list[x509.Certificate]

    def chain(self) -> list[x509.Certificate]:
        """What it presents to others, who have the root already."""
        return self.path[:-1] or self.path

    def x5c(self) -> list[str]:
        return [base64.b64encode(it.public_bytes(Encoding.DER)).decode() for it in self.chain()]

    def write_chain(self, file: Path) -> str:
        file.write_bytes(b"".join(it.public_bytes(Encoding.PEM) for it in self.chain()))
        return str(file)

    def write_key(self, file: Path) -> str:
        file.write_bytes(self.key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
        return str(file)


def issue(name: str, key: Key, issuer: Identity | None, instance: str | None = None, days: int = 1) -> Identity:
    """Makes an authority, or with `instance` an NF. With negative `days`, the certificate has expired."""
    subject = x509.Name.from_rfc4514_string(f"CN={name}")
    signer = issuer.key if issuer else key
    now = datetime.now(UTC)
    is_authority = instance is None
    usage = x509.KeyUsage(
        digital_signature=True,
        key_cert_sign=is_authority,
        crl_sign=is_authority,
        content_commitment=False,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )
    builder = (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(issuer.path[0].subject if issuer else subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - timedelta(days=2))
        .not_valid_after(now + timedelta(days=days))
        .add_extension(x509.BasicConstraints(is_authority, None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(signer.public_key()), critical=False)
    )
    if instance:
        names = x509.SubjectAlternativeName([x509.UniformResourceIdentifier(f"urn:uuid:{instance}")])
        builder = builder.add_extension(names, critical=False)
        builder = builder.add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.CLIENT_AUTH]), critical=False)
    return Identity(key, [builder.sign(signer, hashes.SHA256()), *(issuer.path if issuer else [])])
