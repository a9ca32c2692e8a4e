"""The proxy that QGIS would use, as the environment variables that pip reads."""

from __future__ import annotations

import os
from urllib.parse import quote, urlsplit

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxyFactory, QNetworkProxyQuery

_ANY_SITE = "https://www.python.org/"  # only to ask the system which proxy leads outside; nothing is sent there


def proxy_variables() -> dict[str, str]:
    """The system may choose its proxy by a script, which pip cannot run. Empty where there is none."""
    network = QgsNetworkAccessManager.instance()
    proxy = network.fallbackProxy()
    if not proxy.hostName() and not os.environ.get("https_proxy", os.environ.get("HTTPS_PROXY")):
        proxy = next(iter(QNetworkProxyFactory.systemProxyForQuery(QNetworkProxyQuery(QUrl(_ANY_SITE)))), proxy)
    if not proxy.hostName():
        return {}
    scheme = "socks5h" if proxy.type() == proxy.ProxyType.Socks5Proxy else "http"
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    address = f"{scheme}://{login}{proxy.hostName()}:{proxy.port()}"
    direct = [urlsplit(url if "//" in url else f"//{url}").hostname for url in network.noProxyList()]
    variables = {"http_proxy": address, "https_proxy": address, "no_proxy": ",".join(filter(None, direct))}
    return {name: value for key, value in variables.items() for name in (key, key.upper())}
