import pytest

from tools.develop import headless

headless.start()


@pytest.fixture(autouse=True)
def project():
    from qgis.core import QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()
