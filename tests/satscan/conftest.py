from tools.develop import headless

headless.start()
